//! For every set of changed bytes, a flush sends no more than the best of all ways to cover it.
//!
//! Of a RAM with more than 16 bytes, the first 16 are tried.

use std::cell::RefCell;
use std::convert::Infallible;

use ledchip::bus::{Bus, Carries, Link, Transport};
use ledchip::{Chip, Driver, Error, Mode};
use ledchip_model::chip::{Chip as Model, Payload};

use crate::subject::library;

/// What a chip has made of a flush. The simulator would be too slow for 65,536 of them.
struct Receiver {
    /// The first byte of a write to each address.
    addresses: Vec<u8>,
    /// One if each frame has an I²C address.
    address_bytes: u8,
    needs_data_command: bool,
    has_data_command: bool,
    ram: Vec<u8>,
    bytes: u8,
}

struct Wire<'a>(&'a RefCell<Receiver>);

impl<Protocol> Carries<Protocol> for Wire<'_> {}

impl Transport for Wire<'_> {
    type Error = Infallible;
}

impl Bus for Wire<'_> {
    fn write(&mut self, _: Link, command: u8, data: &[u8]) -> Result<(), Error<Infallible>> {
        let chip = &mut *self.0.borrow_mut();
        chip.bytes += chip.address_bytes + 1 + data.len() as u8;
        let address = chip.addresses.iter().position(|first| *first == command);
        let address = address.filter(|_| !data.is_empty());
        if let Some(address) = address {
            assert!(chip.has_data_command || !chip.needs_data_command);
            chip.ram[address..address + data.len()].copy_from_slice(data);
        }
        chip.has_data_command = address.is_none();
        Ok(())
    }

    fn wait_ms(&mut self, _: u16) -> Result<(), Error<Infallible>> {
        Ok(())
    }
}

pub fn check<C: Chip, M: Mode<C>>() {
    let model = library().chip(C::NAME).unwrap();
    let (write, fewest) = (model.write_command(), fewest_for_each_set(&model));
    let codes = model.ram.address_codes.iter();
    let chip = RefCell::new(Receiver {
        addresses: codes.map(|code| write.field_byte(|_| *code)).collect(),
        address_bytes: (!model.framing.i2c_addresses.is_empty()).into(),
        needs_data_command: write.after.is_some(),
        has_data_command: false,
        ram: vec![0; model.ram.bytes.into()],
        bytes: 0,
    });
    let mut driver = Driver::<C, _, M>::new(Wire(&chip), M::default());
    driver.flush().unwrap();

    for (changed, fewest) in fewest.into_iter().enumerate() {
        let mut picture = *driver.ram();
        for (address, byte) in picture.as_mut().iter_mut().take(16).enumerate() {
            *byte ^= (changed >> address & 1) as u8;
        }
        chip.borrow_mut().bytes = 0;
        driver.set_ram(picture);
        driver.flush().unwrap();

        let chip = chip.borrow();
        assert_eq!(chip.ram, picture.as_ref(), "for {changed:016b}");
        assert_eq!(chip.bytes, fewest, "for {changed:016b}");
        match changed.count_ones() {
            0 => assert_eq!(chip.bytes, 0),
            1 => assert!(chip.bytes <= 3),
            _ => {}
        }
    }
}

/// Prices every set of bytes that could be sent, and gives each set its cheapest superset.
fn fewest_for_each_set(model: &Model) -> Vec<u8> {
    let write = model.write_command();
    let per_burst =
        1 + u32::from(write.after.is_some()) + u32::from(!model.framing.i2c_addresses.is_empty());
    let bytes = model.ram.bytes.min(16);
    let price = |sent: u32| {
        let bursts = if write.payload == Payload::OneByte || model.ram.max_burst == Some(1) {
            sent
        } else {
            sent & !(sent << 1)
        };
        (sent.count_ones() + per_burst * bursts.count_ones()) as u8
    };
    let mut fewest: Vec<u8> = (0..1 << bytes).map(price).collect();
    for set in (0..fewest.len()).rev() {
        for address in 0..bytes {
            fewest[set] = fewest[set].min(fewest[set | 1 << address]);
        }
    }
    fewest
}
