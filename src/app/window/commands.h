/* The window's actions. Each is a row of a table, and its sensitivity and state are derived from
 * the session whenever that changes. Their names are public: see docs/window.md. */
#pragma once

#include "app/window/private.h"

typedef struct {
    SlWindow *window;
    SlSession *session;
    SlEditor *editor;
    GVariant *parameter; /* NULL unless the action takes one and is being run */
    int argument;        /* the row's own */
} SlCall;

typedef struct {
    const char *name;
    void (*run)(const SlCall *call);
    bool (*is_enabled)(const SlCall *call); /* besides there being a document; may be NULL */
    int argument;
    const char *parameter_type;
    GVariant *(*get_state)(const SlCall *call); /* NULL for an action without state */
    bool needs_no_document;
    bool ends_drag;   /* a drag is cancelled first, and `is_enabled` is asked after that */
    bool takes_typed; /* a number that is still being typed for the problem takes effect first */
    void (*run_in_challenge)(
        const SlCall *call); /* in place of `run` and `is_enabled`; may be NULL */
} SlCommand;

/* Each table ends with a row that has no name. */
extern const SlCommand sl_file_commands[];
extern const SlCommand sl_edit_commands[];
extern const SlCommand sl_problem_commands[];
extern const SlCommand sl_view_commands[];
extern const SlCommand sl_run_commands[];
extern const SlCommand sl_export_commands[];
/* The model of one action per layer, "layer-NAME", whose argument is the layer. */
extern const SlCommand sl_layer_command;

void sl_commands_install(SlWindow *window);
void sl_commands_update(SlWindow *window);
/* The index of the call's string parameter among `names`, or SL_NONE. */
int sl_call_find_name(const SlCall *call, const char *const *names, int count);
