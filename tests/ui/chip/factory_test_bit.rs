use ledchip::chips::gn1668::cmd;

fn main() {
    cmd::write_mode(0b1000);
}
