package org.orthant.io.read;

import java.util.List;

/** A kind of file. To add one, implement this and list it in {@link Inputs}. */
interface InputFormat {
  /** Whether the content is of this kind, judged by its bytes or text wherever they can tell. */
  boolean accepts(Content content);

  /** Everything in it that may be a tensor, in the file's order. */
  List<Source> read(Content content);
}
