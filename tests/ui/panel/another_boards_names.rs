use ledchip::panels::{X96Max, led_and_key, qyf16_key, tanix_tx3_mini, x96_max};

fn names<B>(mut panel: X96Max<B>, keys: led_and_key::Keys) {
    panel.set_icon(x96_max::Icon::Wlan, true);
    panel.set_icon(tanix_tx3_mini::Icon::Usb, true);
    keys.contains(qyf16_key::Key::S1);
}

fn main() {}
