"""Pictures of link states and of their modules."""
