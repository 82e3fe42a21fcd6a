use ledchip::panel::{Joined, NoBus, Screen};
use ledchip::panels::{Tm1637Clock, WemosMatrix};

fn draw(_: &mut dyn Screen) {}

fn main() {
    draw(&mut WemosMatrix::new(NoBus));
    Joined::new(Tm1637Clock::new(NoBus), WemosMatrix::new(NoBus)).set_int(7);
    Joined::new(Tm1637Clock::new(NoBus), WemosMatrix::new(NoBus)).set_pixel(0, 0, true);
    WemosMatrix::new(NoBus).set_pixel_color(0, 0, None);
    Tm1637Clock::new(NoBus).flush();
}
