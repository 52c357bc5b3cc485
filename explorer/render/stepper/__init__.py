"""Steps and stories, as the stepper shows them."""
