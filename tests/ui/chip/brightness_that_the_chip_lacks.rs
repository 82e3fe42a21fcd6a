use ledchip::chips::{gs1651, tm1650};

fn main() {
    gs1651::Brightness::new::<8>();
    tm1650::Brightness::nearest_duty(1, 2);
}
