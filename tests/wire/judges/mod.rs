//! Drivers that we did not write drive our simulated chips. They know nothing of our YAML, so a
//! right picture vouches for both the description and the simulator.

mod ht16k33;
mod max7219;
