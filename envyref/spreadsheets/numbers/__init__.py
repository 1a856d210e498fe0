"""Private: numbers, money and ratings as people write them."""
