"""Private: results in words, and the HTML page. It solves nothing."""
