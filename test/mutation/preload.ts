// Code that loads lazily would count as reached by the first test that asks for it, though it never runs again.
import '@/worker/handlers/outlook';
import '@/worker/handlers/town';
import '../support/setup';
