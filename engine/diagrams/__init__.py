"""What the drawings and charts of several structure types share."""
