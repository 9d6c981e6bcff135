import { outlineLesson, type Outline } from '../../../core/teaching/lesson/outline.ts';
import { COURSE } from './course/texts.ts';

const outlines: Outline[] = [];

/** Of the lesson at a place in the course, from 0. Null before the first and after the last. */
export const courseOutline = (place: number): Outline | null =>
  place in COURSE ? (outlines[place] ??= outlineLesson(COURSE[place])) : null;
