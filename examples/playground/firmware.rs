//! What would run on the MCU. It knows nothing of the simulator or the terminal.

use ledchip::Error;
use ledchip::bus::ReadBus;
use ledchip::panel::{Blink, KeyEvent, KeyEvents, Scroll};
use ledchip::panels::led_and_key::{Brightness, Key, Keys, LedAndKey};

/// What each key does.
pub const LEGEND: [&str; 8] = [
    "count down",
    "count up",
    "decimal or hex",
    "scroll a text",
    "blink",
    "dimmer",
    "brighter",
    "display on or off",
];

pub struct Firmware<B> {
    panel: LedAndKey<B>,
    events: KeyEvents<Keys>,
    count: i32,
    in_hex: bool,
    scroll: Option<Scroll<&'static str>>,
    blink: Option<Blink>,
    pub last_event: Option<KeyEvent<Key>>,
}

impl<B: ReadBus> Firmware<B> {
    pub fn new(panel: LedAndKey<B>) -> Self {
        Self {
            panel,
            events: KeyEvents::new().long_press_ms(500).repeat_ms(100),
            count: 0,
            in_hex: false,
            scroll: None,
            blink: None,
            last_event: None,
        }
    }

    /// One turn of the main loop. It never waits.
    pub fn poll(&mut self, now_ms: u32) -> Result<(), Error<B::Error>> {
        let events: Vec<_> = self
            .events
            .update(self.panel.read_keys()?, now_ms)
            .collect();
        for event in events {
            self.handle(event);
        }

        let is_lit = self.blink.as_mut().is_none_or(|blink| blink.is_lit(now_ms));
        let mut digits = self.panel.digits(..).visible(is_lit);
        match &mut self.scroll {
            Some(text) => digits.scroll(text, now_ms),
            None if self.in_hex => digits.set_hex(self.count as u32),
            None => digits.set_int(self.count),
        };
        self.panel.flush()
    }

    fn handle(&mut self, event: KeyEvent<Key>) {
        use KeyEvent::{Press, Release, Repeat};

        if let Press(key) | Release(key) = event {
            self.panel.set_led(key as usize, event == Press(key));
        }
        match event {
            Press(Key::S1) | Repeat(Key::S1) => self.count = self.count.wrapping_sub(1),
            Press(Key::S2) | Repeat(Key::S2) => self.count = self.count.wrapping_add(1),
            Press(Key::S3) => self.in_hex ^= true,
            Press(Key::S4) => toggle(&mut self.scroll, Scroll::new("HELLO From LEdchip", 250)),
            Press(Key::S5) => toggle(&mut self.blink, Blink::new(500, 250)),
            Press(Key::S6) | Repeat(Key::S6) => self.change_brightness(-1),
            Press(Key::S7) | Repeat(Key::S7) => self.change_brightness(1),
            Press(Key::S8) => self.panel.set_on(!self.panel.is_on()),
            _ => {}
        }
        self.last_event = Some(event);
    }

    fn change_brightness(&mut self, step: i8) {
        let level = self.panel.brightness().level().saturating_add_signed(step);
        let brightness = Brightness::try_from(level).unwrap_or(Brightness::MAX);
        self.panel.set_brightness(brightness);
    }
}

fn toggle<T>(slot: &mut Option<T>, value: T) {
    *slot = slot.is_none().then_some(value);
}
