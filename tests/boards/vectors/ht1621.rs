//! LCDs on the HT1621. A byte of RAM is two nibbles, of which the even address is the low one.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use ledchip::panel::Board;
use ledchip::panels::sonoff_display::Icon;
use ledchip::sim::PanelSim;

use super::{bytes, has_icons, lights, shows};
use crate::rig::flush;

/// Clocks the first `count` bits of `packed` into the chip, as another driver would.
fn send<P: Board>(sim: &PanelSim<P>, packed: &str, count: usize) {
    let (mut cs, mut wr, mut data) = (sim.stb(), sim.clk(), sim.data_out());
    let set = |pin: &mut ledchip::sim::OutputPin, high: bool| {
        pin.set_state(high.into()).unwrap();
        sim.delay().delay_us(10);
    };
    set(&mut cs, true);
    set(&mut cs, false);
    for index in 0..count {
        set(&mut wr, false);
        set(
            &mut data,
            bytes(packed)[index / 8] << (index % 8) & 0x80 != 0,
        );
        set(&mut wr, true);
    }
    set(&mut cs, true);
}

pub fn ht1621_six_digit() {
    let mut rig = rig!(ht1621_six_digit, ThreeWireWriteOnly);
    shows(&mut rig, "  1234", "C6 5E 7C 06 00 00");
    shows(&mut rig, "  12.34", "C6 5F 7C 06 00 00");
    shows(&mut rig, "543210", "BE 06 7C 5E C6 DA");
    shows(&mut rig, "  9.876", "FA 0E FF DE");
    shows(&mut rig, "     .1", "07");
    rig.1.clear();
    for (level, ram) in [
        (1, "00 00 00 01"),
        (2, "00 00 00 01 01"),
        (3, "00 00 00 01 01 01"),
    ] {
        rig.1.set_level(level);
        lights(&mut rig, ram);
    }
    send(&rig.0, "A0 31 BD 1F 30 00 00 00", 57);
    assert_eq!((&*rig.0.text(), rig.0.level()), ("  1234", Some(0)));
}

pub fn sonoff_display() {
    // The glass starts at the nibble 10H.
    let ram = |bytes: &str| "00 ".repeat(8) + bytes;
    let mut rig = rig!(sonoff_display, ThreeWireWriteOnly);
    rig.1.set_text("1234");
    rig.1.row(1).set_text("5678");
    lights(&mut rig, &ram("50 3D 79 72 F7 85 F3 D3"));
    assert_eq!(rig.0.text(), "1234\n5678");

    rig.1.set_fixed(215, 1);
    rig.1.row(1).set_fixed(480, 1);
    rig.1.set_icon(Icon::Celsius, true);
    rig.1.set_icon(Icon::Humidity, true);
    lights(&mut rig, &ram("00 3D D0 EB F5 FF 4F 00"));

    rig.1.clear();
    flush(&rig.0, &mut rig.1);
    send(&rig.0, "A8 00 5E 05 EB D7 FF F9 00 00", 73);
    assert_eq!(rig.0.text(), " 21.5\n 48.0");
    assert_eq!(rig.0.picture().icons(), ["Celsius", "Humidity"]);

    let icons = [
        ("Fahrenheit", 9, 7),
        ("Celsius", 11, 7),
        ("KwhAndWatts", 12, 3),
        ("Humidity", 14, 3),
        ("VoltsAndAmps", 15, 3),
    ];
    has_icons(rig!(sonoff_display, ThreeWireWriteOnly), &icons);
}
