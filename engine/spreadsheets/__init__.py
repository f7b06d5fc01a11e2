"""The cells of a workbook or a CSV file, as a person sees them."""
