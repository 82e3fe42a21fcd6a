fn show<B>(mut panel: ledchip::panels::Tm1637Decimal<B>) {
    panel.set_int(37.1_f32);
    panel.set_float(371_u16, 1);
}

fn main() {}
