"""From a CSV, TSV, xlsx, xls or ods file to sheets of cells. Nothing here knows what they mean."""
