//! Why a hybrid, reduced or gray method works, and its measures.
