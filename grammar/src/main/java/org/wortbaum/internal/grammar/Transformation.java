package org.wortbaum.internal.grammar;

/** The paper's transformations, in the order in which they apply. Model files hold the names. */
public enum Transformation {
  /** Each bound morpheme has its own preterminal. */
  BOUND,
  /** So has each frequent free morpheme. */
  FREQUENT,
  /** Chosen suffixes are passed up the tree. */
  SUFFIXES,
  /** Each symbol names its parent. */
  PARENT
}
