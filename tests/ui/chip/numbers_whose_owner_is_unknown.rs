use ledchip::chips::sm1628c::Segment;
use ledchip::{Brightness, Chip};

fn dim<C: Chip>() -> Brightness<C> {
    Brightness::new::<2>()
}

fn main() {
    let _ = Segment::try_from(5);
}
