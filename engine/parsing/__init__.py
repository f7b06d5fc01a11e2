"""From the text that people type to validated models, with every mistake placed and worded."""
