"""Private: explanations in words, advice and the HTML page."""
