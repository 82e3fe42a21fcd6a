use ledchip::chips::{sm1628c, tm1638};

fn main() {
    let keys = sm1628c::Keys::default();
    keys.contains(tm1638::Key::Ks1K3);
}
