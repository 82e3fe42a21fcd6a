//! Reads captures of a bus, and works out what they show. It has no stable API.
