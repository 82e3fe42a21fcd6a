//! Names from one letter case into another.

/// `readKeys` and `Read-Keys` as `read_keys`, `Tm1637Clock` as `tm1637_clock`, and `TVBox` as
/// `tv_box`.
pub fn snake_case(name: &str) -> String {
    let mut snake = String::new();
    let mut previous = ' ';
    for (offset, letter) in name.char_indices() {
        if letter.is_ascii_alphanumeric() {
            let next = name.as_bytes().get(offset + 1);
            let hump = letter.is_ascii_uppercase()
                && (!previous.is_ascii_uppercase() || next.is_some_and(u8::is_ascii_lowercase));
            if !snake.is_empty() && (hump || !previous.is_ascii_alphanumeric()) {
                snake.push('_');
            }
            snake.push(letter.to_ascii_lowercase());
        }
        previous = letter;
    }
    snake
}

/// `drive_current` as `DriveCurrent`.
pub fn upper_camel_case(snake_case: &str) -> String {
    let mut camel = String::new();
    for word in snake_case.split('_') {
        let mut letters = word.chars();
        camel.extend(letters.next().map(|first| first.to_ascii_uppercase()));
        camel.push_str(letters.as_str());
    }
    camel
}
