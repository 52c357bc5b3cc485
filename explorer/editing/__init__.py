"""What the server does for the editor. Completion and renaming happen in the browser."""
