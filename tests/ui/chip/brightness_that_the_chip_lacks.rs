use ledchip::chips::{gs1651, tm1628a};

fn main() {
    gs1651::Brightness::new::<8>();
    tm1628a::Brightness::nearest_duty(1, 2);
}
