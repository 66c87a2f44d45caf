//! Undo and redo.

/// A drawn 1024 × 1024 picture takes 2 MB in each step.
const MOST_STEPS: usize = 100;

pub struct History<T> {
    past: Vec<T>,
    future: Vec<T>,
    in_gesture: bool,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new(), in_gesture: false }
    }
}

impl<T: Clone> History<T> {
    /// Remembers what is about to be replaced, once for each gesture.
    pub fn record(&mut self, present: &T) {
        if !std::mem::replace(&mut self.in_gesture, true) {
            if self.past.len() == MOST_STEPS {
                self.past.remove(0);
            }
            self.past.push(present.clone());
            self.future.clear();
        }
    }

    pub fn record_alone(&mut self, present: &T) {
        self.end_gesture();
        self.record(present);
        self.end_gesture();
    }

    pub fn end_gesture(&mut self) {
        self.in_gesture = false;
    }

    pub fn undo(&mut self, shown: &T) -> Option<T> {
        self.end_gesture();
        self.past.pop().inspect(|_| self.future.push(shown.clone()))
    }

    pub fn redo(&mut self, shown: &T) -> Option<T> {
        self.end_gesture();
        self.future.pop().inspect(|_| self.past.push(shown.clone()))
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
