//! The blocking runtime at large, on inputs that the compiler cannot know. It must hold no panic.
#![no_std]
#![no_main]

use core::hint::black_box;

use ledchip::bus::{SharedClk, ThreeWire, TwoWire};
use ledchip::chips::{pt6964, tm1650};
use ledchip::panel::{Blink, KeyEvents, Orientation, Scroll};
use ledchip::panels::{LedAndKey, Tm1640Alphanumeric, Tm1651Battery, WemosMatrix};
use ledchip::{Address, Brightness, Grid, OutOfRange, Segment};
use ledchip_bench::{CLK, DIO, Delay, STB, reading, report};

fn any<T: Default>() -> T {
    black_box(T::default())
}

fn chips() -> Result<(), OutOfRange> {
    let mut chip = pt6964::Pt6964::new(ThreeWire::new(STB, CLK, DIO, Delay), pt6964::Mode7x10);
    let (grid, segment) = (
        Grid::try_from(any::<u8>())?,
        Segment::try_from(any::<u8>())?,
    );
    chip.set_led(grid, segment, any());
    chip.set_byte(Address::try_from(any::<u8>())?, any());
    chip.set_brightness(Brightness::nearest_duty(any(), any()));
    chip.set_on(any());
    black_box((chip.led(grid, segment), chip.brightness().duty()));
    let mut chip = black_box(chip.into_mode(pt6964::Mode4x13));
    report(chip.refresh());
    black_box(chip.read_keys().map(|keys| keys.iter().last())).ok();

    let mut sender = pt6964::cmd::Sender::new(chip.release());
    report(sender.send(pt6964::cmd::write_ram(
        Address::try_from(any::<u8>())?,
        any(),
    )));

    let line = SharedClk::new(CLK, Delay);
    let mut chip = black_box(tm1650::Tm1650::new(line.chip(DIO), tm1650::Mode4x8));
    report(chip.flush());
    black_box(chip.read_keys()).ok();
    Ok(())
}

fn panels() {
    let mut panel = black_box(LedAndKey::new(ThreeWire::new(STB, CLK, DIO, Delay)));
    let (mut scroll, mut blink) = (Scroll::new(any::<&str>(), any()), Blink::new(any(), any()));
    let mut events = KeyEvents::new().debounce_ms(any()).repeat_ms(any());
    while any() {
        panel.set_orientation(black_box(Orientation::UpsideDown));
        panel.set_text(any());
        panel.set_int(any::<i64>());
        panel.set_hex(any::<u32>());
        panel.set_fixed(any::<i32>(), any());
        panel.set_float(any::<f32>(), any());
        panel.set_float(any::<f64>(), any());
        panel.set_time_with_seconds(any(), any(), any());
        panel.set_led(any(), any());
        panel.set_dot(any(), any());
        let digits = panel.digits(any::<usize>()..=any());
        (digits.visible(blink.is_lit(reading()))).scroll(&mut scroll, reading());
        report(panel.flush());
        if let Ok(keys) = panel.read_keys() {
            black_box(events.update(keys, reading()).last());
        }
    }
    let bus = || TwoWire::new(CLK, DIO, Delay);
    black_box(&mut Tm1640Alphanumeric::new(bus())).set_text(any());
    black_box(&mut Tm1651Battery::new(bus())).set_level(any());
    black_box(&mut WemosMatrix::new(bus())).set_pixel(any(), any(), any());
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    loop {
        report(chips());
        panels();
    }
}
