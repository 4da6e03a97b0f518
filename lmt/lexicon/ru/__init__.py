"""Russian as a source language: word analysis by pymorphy3, and look-up."""
