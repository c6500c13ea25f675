"""Lessons: their format, their tasks, the built-in course and the glossary."""
