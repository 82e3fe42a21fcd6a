//! The tests that every file in `chips/` gets, on the simulator's pins.

mod commands;
mod facts;
mod faults;
mod fewest_bytes;
mod kinds;
mod properties;
mod run_time;
mod snapshot;
mod subject;

/// The example on each chip's page.
mod examples {
    ledchip_test_macros::test_examples!();
}

/// A test for each function that takes a `Subject`, under the function's name.
macro_rules! on_subject {
    ($($area:ident::$test:ident,)*) => {$(
        #[test]
        fn $test() {
            crate::$area::$test(&crate::subject::Subject::of::<Chip>());
        }
    )*};
}

macro_rules! chip_tests {
    ($(($chip:ident, $first_mode:ident))*) => {$(
        mod $chip {
            use ledchip::chips::$chip::{Chip, $first_mode};

            on_subject! {
                snapshot::bytes_on_the_pins,
                commands::documented_sequences_can_be_sent,
                commands::every_value_of_every_field_can_be_sent,
                faults::page_says_which_faults_are_seen,
                properties::chip_follows_any_series_of_edits,
                run_time::run_time_driver_sends_the_same,
            }

            #[test]
            fn any_change_takes_the_fewest_bytes() {
                crate::fewest_bytes::check::<Chip, $first_mode>();
            }
        }
    )*

        /// Every chip.
        fn subjects() -> Vec<subject::Subject> {
            vec![$(subject::Subject::of::<ledchip::chips::$chip::Chip>()),*]
        }
    };
}

ledchip_test_macros::with_chips!(chip_tests);
