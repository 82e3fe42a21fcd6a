//! Generated drivers at work on simulated chips, with the bytes that their datasheets ask for.

use std::time::Duration;

use anyhow::Result;
use ledchip::bus::{AddressedI2c, I2c, Spi, ThreeWire, TwoWire, Uart};
use ledchip::chips::{fd6551, gs1651, ht16k33, max7219, sm1628c, tm1637, tm1638, tm1650, tm1652};
use ledchip::sim::Sim;

use super::decoder::Decoder;

pub struct Capture {
    pub name: &'static str,
    pub vcd: String,
    pub decoder: Decoder,
    pub expected: &'static str,
}

pub fn all() -> Result<Vec<Capture>> {
    Ok(vec![
        sm1628c_bit_banged()?,
        tm1638_on_spi()?,
        max7219_bit_banged()?,
        gs1651_bit_banged()?,
        tm1637_with_capacitors()?,
        tm1650_bit_banged()?,
        fd6551_on_i2c()?,
        ht16k33_on_i2c()?,
        tm1652_on_uart()?,
    ])
}

fn sm1628c_bit_banged() -> Result<Capture> {
    let sim = Sim::<sm1628c::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = sm1628c::Sm1628c::new(bus, sm1628c::Mode7x10);
    chip.set_ram([0xFF; 14]);
    chip.set_brightness(sm1628c::Brightness::MAX);
    chip.flush()?;
    sim.override_key_reply(Some(&[0x00, 0x02, 0x00, 0x00, 0x08]));
    chip.read_keys()?;
    Ok(Capture {
        name: "sm1628c",
        vcd: sim.vcd(),
        decoder: Decoder::Spi,
        expected: "03 | 40 | C0 FF FF FF FF FF FF FF FF FF FF FF FF FF FF | 8F | 42 00 02 00 00 08",
    })
}

fn tm1638_on_spi() -> Result<Capture> {
    let sim = Sim::<tm1638::Chip>::new();
    let mut chip = tm1638::Tm1638::new(Spi::new(sim.spi_device(1_000_000), sim.delay()));
    chip.set_ram(std::array::from_fn(|address| address as u8));
    chip.set_brightness(tm1638::Brightness::MAX);
    chip.flush()?;
    sim.override_key_reply(Some(&[0x01, 0x00, 0x40, 0x00]));
    chip.read_keys()?;
    Ok(Capture {
        name: "tm1638-spi",
        vcd: sim.vcd(),
        decoder: Decoder::Spi,
        expected: "40 | C0 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F | 8F | 42 01 00 40 00",
    })
}

fn max7219_bit_banged() -> Result<Capture> {
    let sim = Sim::<max7219::Chip>::new();
    // The decoder must see the first strobe fall.
    sim.advance(Duration::from_micros(1));
    let bus = ThreeWire::write_only(sim.stb(), sim.clk(), sim.data_out(), sim.delay());
    let mut chip = max7219::Max7219::new(bus, max7219::Mode8x8);
    chip.set_ram([0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0xFF]);
    chip.set_brightness(max7219::Brightness::MAX);
    chip.flush()?;
    Ok(Capture {
        name: "max7219",
        vcd: sim.vcd(),
        decoder: Decoder::Max7219,
        expected: "Display test: off | Scan limit: 8 | Decode: 0b00000000 | Intensity: max | \
            Digit 1: 30 | Digit 2: 6D | Digit 3: 79 | Digit 4: 33 | Digit 5: 5B | Digit 6: 5F | \
            Digit 7: 70 | Digit 8: FF | Shutdown: off",
    })
}

fn gs1651_bit_banged() -> Result<Capture> {
    let sim = Sim::<gs1651::Chip>::new();
    let mut chip = gs1651::Gs1651::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    chip.set_ram([0x3F, 0x06, 0x5B, 0x4F]);
    chip.set_brightness(gs1651::Brightness::MIN);
    chip.flush()?;
    sim.press(gs1651::Key::Ks1K1);
    chip.read_keys()?;
    Ok(Capture {
        name: "gs1651",
        vcd: sim.vcd(),
        decoder: Decoder::I2cReversed,
        expected: "40 | C0 3F 06 5B 4F | 88 | 42 F7",
    })
}

fn tm1637_with_capacitors() -> Result<Capture> {
    let sim = Sim::<tm1637::Chip>::builder()
        .capacitance_pf(10_000)
        .build();
    let mut chip = tm1637::Tm1637::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    chip.set_ram([0x06, 0xDB, 0x4F, 0x66, 0x00, 0xFF]);
    chip.set_brightness(tm1637::Brightness::MAX);
    chip.flush()?;
    sim.press(tm1637::Key::Ks6K2);
    chip.read_keys()?;
    Ok(Capture {
        name: "tm1637-10nF",
        vcd: sim.vcd(),
        decoder: Decoder::I2cReversed,
        expected: "40 | C0 06 DB 4F 66 00 FF | 8F | 42 EA",
    })
}

fn tm1650_bit_banged() -> Result<Capture> {
    let sim = Sim::<tm1650::Chip>::new();
    let bus = TwoWire::new(sim.clk(), sim.dio(), sim.delay());
    let mut chip = tm1650::Tm1650::new(bus, tm1650::Mode4x8);
    chip.set_ram([0x06, 0x5B, 0x4F, 0x66]);
    chip.set_brightness(tm1650::Brightness::MAX);
    chip.flush()?;
    sim.press(tm1650::Key::Dig2Ki1);
    chip.read_keys()?;
    Ok(Capture {
        name: "tm1650",
        vcd: sim.vcd(),
        decoder: Decoder::I2c,
        expected: "68 06 | 6A 5B | 6C 4F | 6E 66 | 48 01 | 4F 45",
    })
}

fn fd6551_on_i2c() -> Result<Capture> {
    let sim = Sim::<fd6551::Chip>::new();
    let mut chip = fd6551::Fd6551::new(I2c::new(sim.i2c(100_000), sim.delay()));
    chip.set_ram([0x06, 0x5B, 0x4F, 0x66, 0x6D]);
    chip.set_brightness(fd6551::Brightness::MIN);
    chip.flush()?;
    Ok(Capture {
        name: "fd6551-i2c",
        vcd: sim.vcd(),
        decoder: Decoder::I2c,
        expected: "66 06 | 68 5B | 6A 4F | 6C 66 | 6E 6D | 48 0F",
    })
}

fn ht16k33_on_i2c() -> Result<Capture> {
    let sim = Sim::<ht16k33::Chip>::new();
    let mut chip = ht16k33::Ht16k33::new(AddressedI2c::new(sim.i2c(100_000), 0x70, sim.delay()));
    chip.set_ram(std::array::from_fn(|address| address as u8));
    chip.set_brightness(ht16k33::Brightness::MAX);
    chip.flush()?;
    sim.press(ht16k33::Key::Ks2K13);
    chip.read_keys()?;
    Ok(Capture {
        name: "ht16k33-i2c",
        vcd: sim.vcd(),
        decoder: Decoder::I2c,
        // A repeated start comes before E1, and an I²C controller ends a read with a NACK.
        expected: "E0 21 | E0 A0 | E0 EF | E0 00 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F | \
            E0 81 | E0 40 E1 00 00 00 00 00 10 NACK",
    })
}

fn tm1652_on_uart() -> Result<Capture> {
    let sim = Sim::<tm1652::Chip>::new();
    // The decoder must see the line idle before the first start bit.
    sim.advance(Duration::from_millis(1));
    let mut chip = tm1652::Tm1652::new(Uart::new(sim.uart(), sim.delay()), tm1652::Mode5x8);
    chip.set_ram([0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D]);
    chip.set_brightness(tm1652::Brightness::MAX);
    chip.flush()?;
    Ok(Capture {
        name: "tm1652",
        vcd: sim.vcd(),
        decoder: Decoder::Uart,
        expected: "08 3F 06 5B 4F 66 6D | 18 FE",
    })
}
