//! A kitchen timer with a settings menu. It knows no board, and needs nothing but `core`.

use ledchip::panel::{Blink, Fade, Screen, Scroll};

/// What the user can do, with keys or with pins of the MCU.
#[derive(Clone, Copy, Debug)]
pub enum Button {
    /// Starts, pauses, or silences the alarm.
    Start,
    /// Goes to the next setting, and after the last one back to the timer.
    Menu,
    Up,
    Down,
}

enum Page {
    Stopped,
    Running,
    Done(Scroll<&'static str>),
    Setting(Setting),
}

#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Minutes,
    Seconds,
    Brightness,
}

pub struct Timer {
    page: Page,
    minutes: u8,
    seconds: u8,
    /// In quarters of the display's range.
    brightness: u8,
    left_ms: u32,
    last_ms: u32,
    blink: Blink,
    /// The display comes up gently at power-on.
    fade: Fade,
}

impl Timer {
    pub const fn new() -> Self {
        Self {
            page: Page::Stopped,
            minutes: 3,
            seconds: 0,
            brightness: 4,
            left_ms: 3 * 60_000,
            last_ms: 0,
            blink: Blink::new(500, 500),
            fade: Fade::new(0, 100, 500),
        }
    }

    pub fn press(&mut self, button: Button) {
        self.blink.restart();
        match (button, &self.page) {
            (_, Page::Done(_)) | (Button::Start, Page::Setting(_)) => self.reset(),
            (Button::Start, Page::Stopped) => self.page = Page::Running,
            (Button::Start, Page::Running) => self.page = Page::Stopped,
            (Button::Menu, Page::Setting(Setting::Minutes)) => self.open(Setting::Seconds),
            (Button::Menu, Page::Setting(Setting::Seconds)) => self.open(Setting::Brightness),
            (Button::Menu, Page::Setting(Setting::Brightness)) => self.reset(),
            (Button::Menu, _) => self.open(Setting::Minutes),
            (Button::Up, Page::Setting(setting)) => self.change(*setting, 1),
            (Button::Down, Page::Setting(setting)) => self.change(*setting, -1),
            (Button::Up | Button::Down, _) => {}
        }
    }

    /// Moves on to `now_ms` and draws. The caller flushes.
    pub fn draw(&mut self, screen: &mut dyn Screen, now_ms: u32) {
        self.count_down(now_ms);
        screen.set_brightness_percent(self.fade.percent(now_ms).min(self.brightness * 25));
        let lit = self.blink.is_lit(now_ms);
        match self.page {
            Page::Stopped => self.draw_time_left(screen, true),
            Page::Running => self.draw_time_left(screen, lit),
            Page::Done(ref mut message) => _ = screen.all_digits().scroll(message, now_ms),
            Page::Setting(Setting::Brightness) => {
                let last = screen.digit_count().saturating_sub(1);
                let label = if last > 5 { "LIGHt" } else { "br" };
                screen.digits(0..last).set_text(label);
                let mut value = screen.digits(last..last + 1).visible(lit);
                value.set_int(self.brightness);
            }
            Page::Setting(setting) => self.draw_duration(screen, setting, lit),
        }
    }

    fn draw_time_left(&self, screen: &mut dyn Screen, colon: bool) {
        let seconds = self.left_ms.div_ceil(1000);
        let mut digits = screen.all_digits().colon_visible(colon);
        digits.set_time((seconds / 60) as u8, (seconds % 60) as u8);
    }

    /// The two digits that are being set blink, and the colon stays.
    fn draw_duration(&self, screen: &mut dyn Screen, setting: Setting, lit: bool) {
        let mut digits = screen.all_digits().zero_padded();
        digits.set_time(self.minutes, self.seconds);
        if !lit {
            let from_right = if setting == Setting::Minutes { 4 } else { 2 };
            let first = screen.digit_count().saturating_sub(from_right);
            screen.digits(first..first + 2).keep_marks().clear();
        }
    }

    fn count_down(&mut self, now_ms: u32) {
        let elapsed_ms = now_ms.wrapping_sub(self.last_ms);
        self.last_ms = now_ms;
        if let Page::Running = self.page {
            self.left_ms = self.left_ms.saturating_sub(elapsed_ms);
            if self.left_ms == 0 {
                self.page = Page::Done(Scroll::new("End PrESS StArt", 300).pause(700));
            }
        }
    }

    fn open(&mut self, setting: Setting) {
        self.page = Page::Setting(setting);
    }

    fn change(&mut self, setting: Setting, step: i8) {
        let (value, most) = match setting {
            Setting::Minutes => (&mut self.minutes, 99),
            Setting::Seconds => (&mut self.seconds, 59),
            Setting::Brightness => (&mut self.brightness, 4),
        };
        *value = value.saturating_add_signed(step).min(most);
    }

    fn reset(&mut self) {
        self.page = Page::Stopped;
        self.left_ms = (u32::from(self.minutes) * 60 + u32::from(self.seconds)) * 1000;
    }
}
