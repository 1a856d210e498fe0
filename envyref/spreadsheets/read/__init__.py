"""Private: follows the roles of a table strictly, and builds the instance."""
