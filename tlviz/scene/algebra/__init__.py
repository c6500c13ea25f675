"""Pictures of products, sums, traces and projectors."""
