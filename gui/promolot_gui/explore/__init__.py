"""What each alternative would cost: the what-if map, sweeps, comparisons and rolling on."""
