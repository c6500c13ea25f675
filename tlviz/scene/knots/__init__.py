"""Pictures of braids and their closures."""
