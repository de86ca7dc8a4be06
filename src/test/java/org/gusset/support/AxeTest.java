package org.gusset.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AxeTest {
    @Test
    void findsPlantedFaults() {
        try (Tab tab = Tab.desktop()) {
            Page page = tab.open("/login").assertAccessible().page();
            page.evaluate("""
                    () => {
                      document.querySelector('main').append(document.createElement('textarea'));
                      document.querySelector('h1').style.color = '#eee';
                    }""");

            assertThat(Axe.violations(page))
                    .map(violation -> violation.split(" ")[0])
                    .containsExactlyInAnyOrder("label", "color-contrast");
        }
    }
}
