//! The job with the command API and fixed timing.
#![no_std]
#![no_main]

use ledchip::bus::TwoWire;
use ledchip::chips::gs1651::cmd::{self, Addressing, Display};
use ledchip::chips::gs1651::{Address, Brightness};
use ledchip_bench::{CLK, DIO, Delay, digits, report};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut chip = cmd::Sender::new(TwoWire::fixed(CLK, DIO, Delay));
    let show = |chip: &mut cmd::Sender<_>, digits: &[u8; 4]| {
        chip.send(cmd::write_mode(Addressing::AutoIncrement))?;
        chip.send(cmd::write_ram(Address::new::<0>(), digits))
    };
    let on = cmd::display_control(Display::On, Brightness::MAX);
    report(show(&mut chip, &[0; 4]).and_then(|()| chip.send(on)));
    loop {
        report(show(&mut chip, &digits()));
    }
}
