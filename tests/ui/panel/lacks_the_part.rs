use ledchip::bus::ReadBus;
use ledchip::panels::{Lkm1638, Tm1637Clock, Tm1637Decimal, WemosMatrix};

fn clock(mut clock: Tm1637Clock<impl ReadBus>) {
    clock.set_dot(0, true);
    clock.set_icon(ledchip::panels::tanix_tx3_mini::Icon::Wlan, true);
    clock.set_led_color(0, None);
    clock.set_level(3);
    clock.set_pixel(0, 0, true);
    let _ = clock.read_keys();
}

fn others<B>(mut decimal: Tm1637Decimal<B>, mut matrix: WemosMatrix<B>, mut lkm: Lkm1638<B>) {
    decimal.set_colon(true);
    matrix.set_text("Hi");
    lkm.set_led(0, true);
}

fn main() {}
