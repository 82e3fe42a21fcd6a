//! A lock for the tasks of one executor, which go by how long they have waited.

use core::cell::{Cell, RefCell, RefMut};

use crate::bus::bit_bang::async_frame::yield_now;

#[derive(Debug)]
pub struct Lock<T> {
    value: RefCell<T>,
    /// How often the task that has waited longest has tried.
    longest_wait: Cell<u16>,
}

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self {
            value: RefCell::new(value),
            longest_wait: Cell::new(0),
        }
    }

    pub fn into_inner(self) -> T {
        self.value.into_inner()
    }

    /// Takes it if it is free, ahead of any task that waits.
    pub fn try_lock(&self) -> Option<RefMut<'_, T>> {
        self.value.try_borrow_mut().ok()
    }

    /// Takes it once it is free and no task has waited longer.
    ///
    /// A task that gives up needs no cleaning up after: the others soon have waited as long.
    pub async fn lock(&self) -> RefMut<'_, T> {
        let mut tries = 0;
        loop {
            let longest_wait = self.longest_wait.get();
            if let Some(value) = self.try_lock().filter(|_| tries >= longest_wait) {
                self.longest_wait.set(0);
                return value;
            }
            tries = tries.saturating_add(1);
            self.longest_wait.set(longest_wait.max(tries));
            yield_now().await;
        }
    }
}
