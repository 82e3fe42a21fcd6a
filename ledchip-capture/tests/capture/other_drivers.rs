//! The true chip is among those ranked first where another crate drives it.

use std::time::Duration;

use ledchip_model::chip::Chip;
use ledchip_sim::{Sim, block_on};

use crate::chips::{assert_found, spoiled};
use crate::session::{board, chip};

#[test]
fn tm1637_embedded_hal() {
    let chip = chip("TM1637");
    for (picofarads, delay_us) in [(10, 2), (10_000, 125)] {
        let sim = Sim::builder(chip.clone())
            .capacitance_pf(picofarads)
            .build();
        let mut driver = tm1637_embedded_hal::TM1637Builder::new(sim.clk(), sim.dio(), sim.delay())
            .delay_us(delay_us)
            .build_blocking::<4>();
        driver.init().unwrap();
        driver.display_slice(0, &[0x06, 0xDB, 0x4F, 0x66]).unwrap();
        let session = spoiled(&sim, picofarads.into());
        assert_found(&session, &chip);
        assert_eq!(session.first_rank()[0], "TM1637");
        assert_eq!(session.texts_on(&board("Tm1637Clock")), ["    ", "12:34"]);
    }
}

#[test]
fn max7219_in_chains_of_any_length() {
    for chain in [1, 2, 5] {
        let chip = Chip {
            chain,
            ..chip("MAX7219")
        };
        // The crate never waits, so only the time that calls take keeps CS high for a sample.
        let sim = Sim::builder(chip.clone())
            .call_cost(Duration::from_nanos(200))
            .build();
        let mut driver =
            max7219::MAX7219::from_spi(chain.into(), sim.spi_device(1_000_000)).unwrap();
        driver.power_on().unwrap();
        driver
            .write_raw(usize::from(chain) - 1, &[0x7E, 0x30, 0, 0, 0, 0, 0, 0])
            .unwrap();
        let session = spoiled(&sim, chain.into());
        assert_found(&session, &chip);
        assert!(session.first_rank().contains(&"MAX7221"));
        // The crate counts from the far end, so its last chip is the one at the MCU.
        assert_eq!(
            session.summary.pictures.last().unwrap().ram[..2],
            [0x7E, 0x30]
        );
    }
}

#[test]
fn ht16k33_async() {
    let chip = chip("HT16K33");
    let sim = Sim::builder(chip.clone()).i2c_address(0x75).build();
    sim.advance(Duration::from_millis(2));
    let mut driver = ht16k33_async::HT16K33::new(sim.i2c(400_000), 0x75);
    let key = chip.keys.as_ref().unwrap().slots()[3].0;
    block_on(driver.setup()).unwrap();
    block_on(driver.write_whole_display(&[0x3F; 16])).unwrap();
    sim.set_key(key, true);
    block_on(driver.read_keys(&mut [0; 6])).unwrap();
    let session = spoiled(&sim, 1);
    assert_found(&session, &chip);
    assert_eq!(session.summary.keys, [(key.to_owned(), 1)]);
    // The smaller packages cannot have that address.
    assert!(!session.first_rank().contains(&"HT16K33_SOP20"));
}
