//! A panel's wiring as tables.
