"""The pages that `open` and `watch` serve on this machine."""
