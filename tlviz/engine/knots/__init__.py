"""Braids, and the Kauffman bracket and Jones polynomial of their closures."""
