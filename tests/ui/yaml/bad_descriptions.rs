// Each mistake is reported once, and the uses of what is missing are not.
ledchip::chip!("bad_chip.yaml");
ledchip::panel!("bad_panel.yaml");

use my_board::MyBoard;
use zz1628::{Mode7x10, Zz1628};

fn main() {
    Zz1628::new((), Mode7x10).set_brightness(zz1628::Brightness::MAX);
    MyBoard::new(());
}

ledchip::chip!("absent.yaml");
