"""A folder for each structure type, all shaped alike: inputs, section, quantities and drawing."""
