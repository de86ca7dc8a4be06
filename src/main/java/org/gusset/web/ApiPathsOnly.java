package org.gusset.web;

import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Paths;

/** Leaves the HTML pages out of the OpenAPI description. */
public class ApiPathsOnly implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI description) {
        Paths paths = description.getPaths();
        if (paths != null && paths.getPathItems() != null) {
            List.copyOf(paths.getPathItems().keySet()).stream()
                    .filter(path -> !path.startsWith("/api/"))
                    .forEach(paths::removePathItem);
        }
    }
}
