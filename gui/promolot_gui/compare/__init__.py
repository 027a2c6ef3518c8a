"""The Compare tab: what deciding together is worth."""
