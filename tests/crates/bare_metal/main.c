/* Runs the checks of the library beside this file. */
int run_checks(void);

int main(void) { return run_checks(); }
