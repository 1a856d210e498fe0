"""Private: a grid of cells, its header, words and names, and the options that pick them."""
